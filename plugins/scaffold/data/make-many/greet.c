#include "greet.h"

#include <stdio.h>

void greet(const char *greeting)
{
    printf("%s, world\n", greeting);
}
