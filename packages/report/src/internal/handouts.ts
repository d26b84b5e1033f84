// What is handed out: an answer as data, as tables and as lines for people.
export { pointsTable } from "../handouts/points.ts";
