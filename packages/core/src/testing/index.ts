export { backendConformance } from './conformance';
export { drain, enqueued } from './enqueued';
export { type ManualClock, manualClock } from './manual-clock';
