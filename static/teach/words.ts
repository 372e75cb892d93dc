import { wording } from "../generated/teach-page";
import { speaker } from "../words";

export const say = speaker(wording);
