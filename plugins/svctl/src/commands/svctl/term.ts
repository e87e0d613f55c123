import { signalCommand } from '../../order-command.js';

export default signalCommand('term', 'TERM');
