/* A fair random walk. Usage: walk [STEPS] */
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

static long walk(long steps)
{
    long position = 0;
    for (long step = 0; step < steps; step++)
        position += rand() > RAND_MAX / 2 ? 1 : -1;
    return position;
}

int main(int argc, char **argv)
{
    long steps = argc > 1 ? strtol(argv[1], NULL, 10) : 1000;
    if (steps < 1) {
        fprintf(stderr, "usage: %s [STEPS]\n", argv[0]);
        return 2;
    }
    srand((unsigned)time(NULL));
    printf("%ld steps, end position %ld\n", steps, walk(steps));
    return 0;
}
