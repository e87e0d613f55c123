import { signalCommand } from '../../order-command.js';

export default signalCommand('kill', 'KILL');
