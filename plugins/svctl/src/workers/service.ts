// What the package exports. Its types are in data/service.d.ts.
import type * as Declared from '../../data/service.js';
import { Service as Implemented } from '../service.js';

export const Service: typeof Declared.Service = Implemented;
