import { signalCommand } from '../../order-command.js';

export default signalCommand('interrupt', 'INT');
