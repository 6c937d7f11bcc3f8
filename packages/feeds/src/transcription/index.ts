export { isInventedSpeech } from "./invented-speech.ts";
