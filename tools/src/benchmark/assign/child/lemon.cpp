// LEMON's blossom algorithm on a file of plainBytes (../plain.ts), as a peer (protocol.ts).
#include <lemon/matching.h>
#include <lemon/smart_graph.h>

#include <chrono>
#include <cstdint>
#include <fstream>
#include <iostream>
#include <vector>

using Graph = lemon::SmartGraph;
using Weights = Graph::EdgeMap<long long>;
using Clock = std::chrono::steady_clock;

template <typename T>
std::vector<T> read(std::istream& file, std::size_t count) {
  std::vector<T> values(count);
  file.read(reinterpret_cast<char*>(values.data()), count * sizeof(T));
  return values;
}

template <typename Matching>
void reply(const Graph& graph, const Matching& matching, bool found, Clock::time_point started) {
  const std::chrono::duration<double> seconds = Clock::now() - started;
  std::cout << "{\"status\":\"" << (found ? "optimal" : "infeasible") << "\",\"pairs\":[";
  const char* comma = "";
  for (Graph::EdgeIt edge(graph); found && edge != lemon::INVALID; ++edge) {
    if (!matching.matching(edge)) continue;
    std::cout << comma << graph.id(edge);
    comma = ",";
  }
  std::cout << "],\"seconds\":" << seconds.count() << "}" << std::endl;
}

int main(int, char** arguments) {
  std::ifstream file(arguments[1], std::ios::binary);
  file.exceptions(std::ios::failbit);
  const auto head = read<std::int32_t>(file, 4);
  const int nameCount = head[0], pairCount = head[2], everyone = head[3];
  const auto left = read<std::int32_t>(file, pairCount);
  const auto right = read<std::int32_t>(file, pairCount);
  const auto cost = read<double>(file, pairCount);

  Graph graph;
  Weights weights(graph);
  for (int name = 0; name < nameCount; name++) graph.addNode();
  for (int pair = 0; pair < pairCount; pair++) {
    const auto edge = graph.addEdge(graph.nodeFromId(left[pair]), graph.nodeFromId(right[pair]));
    weights[edge] = -static_cast<long long>(cost[pair]);
  }

  std::cout << "ready" << std::endl;
  const auto started = Clock::now();
  if (everyone) {
    lemon::MaxWeightedPerfectMatching<Graph, Weights> matching(graph, weights);
    const bool found = matching.run();
    reply(graph, matching, found, started);
  } else {
    lemon::MaxWeightedMatching<Graph, Weights> matching(graph, weights);
    matching.run();
    reply(graph, matching, true, started);
  }
}
