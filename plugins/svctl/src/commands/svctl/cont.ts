import { signalCommand } from '../../order-command.js';

export default signalCommand('cont', 'CONT', 'Let paused services continue');
