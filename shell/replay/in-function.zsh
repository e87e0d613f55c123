# The framework sources this file from a function, so what it declares is local. A loader's errors are silenced.
() { @SOURCE@; } 2>&1
