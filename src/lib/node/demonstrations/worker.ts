// A thread that draws one demonstration's pack, so that the server goes on answering meanwhile.
import { parentPort, workerData } from 'node:worker_threads';
import { drawPack } from './all';

parentPort?.postMessage(await drawPack(workerData));
