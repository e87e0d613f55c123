import { signalCommand } from '../../order-command.js';

export default signalCommand('hup', 'HUP');
