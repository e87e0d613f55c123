#include "greet.h"

int main(void)
{
    greet("Goodbye");
    return 0;
}
