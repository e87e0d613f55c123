import { signalCommand } from '../../order-command.js';

export default signalCommand('quit', 'QUIT');
