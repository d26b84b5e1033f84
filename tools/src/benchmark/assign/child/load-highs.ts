import { timed } from "../../gauges.ts";
import { loadHighs } from "../../highs.ts";
import { reply } from "./protocol.ts";

reply<number>((await timed(loadHighs)).seconds);
