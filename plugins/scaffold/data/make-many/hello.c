#include "greet.h"

int main(void)
{
    greet("Hello");
    return 0;
}
