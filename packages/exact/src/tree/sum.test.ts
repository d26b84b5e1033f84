import { members } from "@exact-matching/core/internal/count-set";
import { complete, seededRandom } from "@exact-matching/core/internal/task";
import { findBlocks } from "@exact-matching/matching/internal/blocks";
import { perfectForm } from "@exact-matching/matching/internal/maximum";
import { expect, test } from "vitest";
import { derangements } from "../../../matching/src/graphs.fixture.ts";
import { wholeInstance } from "../subproblem/instance.ts";
import { Sum } from "./sum.ts";
import { ALL_TACTICS, createContext } from "./tree.ts";

test("blocks are opened one at a time, so that a run can be stopped between them", () => {
  const instance = wholeInstance(complete(perfectForm(derangements(20), "perfect")));
  const context = createContext(seededRandom(1), ALL_TACTICS);
  let opened = 0;
  const sum = new Sum(instance, findBlocks(instance.network, instance.matching), (block) => {
    opened++;
    return context.open(block);
  });
  const survey = sum.survey();
  survey.next();
  expect(opened).toBe(1);
  complete(survey);
  expect(members(sum.possible)).toEqual([...Array(61).keys()].filter((count) => count !== 1));
});
