import { signalCommand } from '../../order-command.js';

export default signalCommand('pause', 'STOP', 'Pause services, with STOP');
