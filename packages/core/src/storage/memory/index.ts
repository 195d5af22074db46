export { memoryBackend } from './memory-backend';
