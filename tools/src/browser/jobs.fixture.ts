/** Made-up files for four jobs, shaped as their owners keep them. */
import { seededRandom } from "@exact-matching/core/internal/task";

const FIRST = "Ana Ben Cleo Dev Eli Fay Gus Hana Ivo Jo Kai Lena Max Noor Otto Pia".split(" ");
const LAST = ["Adler", "Boateng", "Costa"];

export const people = (count, from = 0) =>
  Array.from({ length: count }, (_, at) => {
    const number = from + at;
    return `${FIRST[number % FIRST.length]} ${LAST[Math.floor(number / FIRST.length)]}`;
  });

const csv = (...rows) => rows.map((cells) => `${[cells].flat().join(",")}\n`).join("");

function picks(random, items, count) {
  const rest = [...items];
  return Array.from({ length: count }, () => rest.splice(random(rest.length), 1)[0]);
}

/** The class rank stands before the choices, whose headings are only numbers. */
export function projects() {
  const random = seededRandom(5);
  const staff = ["Okafor", "Lind", "Sato", "Moreau"];
  const codes = Array.from({ length: 12 }, (_, at) => `P${at + 1}`);
  return {
    "students.csv": csv(
      "name,rank,0,1,2,3,4",
      ...people(20).map((name, at) => [
        name,
        ((7 * at) % 20) + 1,
        ...picks(random, codes.slice(0, 5), 2),
        ...picks(random, codes.slice(5), 3),
      ]),
    ),
    "projects.csv": csv(
      "code,capacity,supervisor",
      ...codes.map((code, at) => [code, 1 + random(3), staff[at % 4]]),
    ),
    "staff.csv": csv("name,capacity", ...staff.map((name, at) => [name, 4 + (at % 2)])),
  };
}

export function mentoring() {
  const random = seededRandom(3);
  const topics = ["Law", "Data", "Sales", "Design", "Finance", "Public speaking"];
  const place = () => [["North", "East", "West"][random(3)], random(9) - 4];
  return {
    "mentees.csv": csv(
      "mentee,office,zone,interests,grade",
      ...people(14).map((name) => [
        name,
        ...place(),
        `"${picks(random, topics, 2).join(", ")}"`,
        1 + random(3),
      ]),
    ),
    "mentors.csv": csv(
      "mentor,office,zone,skills,grade,places",
      ...people(7, 20).map((name) => [
        name,
        ...place(),
        picks(random, topics, 3).join(";"),
        3 + random(3),
        2 + random(3),
      ]),
    ),
  };
}

export function coffee() {
  const random = seededRandom(4);
  const names = people(13);
  const met = names.flatMap((name, at) => [1, 3].map((step) => [name, names[(at + step) % 13]]));
  return {
    "members.csv": csv(
      "name,team,years",
      ...names.map((name) => [name, "ABC"[random(3)], random(20)]),
    ),
    "met.csv": csv("Person 1,Person 2", ...met),
  };
}

export function study() {
  const random = seededRandom(6);
  const unit = (_, at) => [
    `U${at + 1}`,
    Number(at < 12),
    20 + random(at < 12 ? 9 : 14),
    8 + random(7),
    ["north", "south", "west"][random(3)],
    random(2),
  ];
  return {
    "study.csv": csv("unit,treat,age,educ,region,married", ...Array.from({ length: 44 }, unit)),
  };
}

/** The days are the second column of names. Ana is cheapest on every day, so only rules spare her. */
export function rota() {
  const random = seededRandom(2);
  const rows = people(4).flatMap((name, at) =>
    [1, 2, 3, 4, 5, 6].map((day) => [
      name,
      day,
      day % 3 ? "north" : "south",
      1 + 3 * at + random(3),
    ]),
  );
  return { "rota.csv": csv("nurse,day,ward,cost", ...rows) };
}

export function family() {
  const names = people(7);
  return {
    "family.csv": csv("name,household", ...names.map((name, at) => [name, LAST[at % 3]])),
    "last-year.csv": csv("giver,receiver", ...names.map((name, at) => [name, names.at(at - 1)])),
  };
}

export function schools() {
  const random = seededRandom(4);
  const place = () => [`53.${300 + random(99)}`, `-1.${400 + random(99)}`];
  return {
    "pupils.csv": csv("pupil,lat,lon", ...people(9).map((name) => [name, ...place()])),
    "schools.csv": csv(
      "school,lat,lon,places",
      ...["Hillside", "Riverside", "Parkside"].map((name) => [name, ...place(), 3]),
    ),
  };
}
