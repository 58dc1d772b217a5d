/* The yardstick: edit distance, with an int and a byte of tied backpointers for each cell. */
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

enum { DIAGONAL = 1, UP = 2, LEFT = 4 };

int main(int argc, char **argv) {
    if (argc != 3) return 2;
    const char *x = argv[1], *y = argv[2];
    size_t rows = strlen(x) + 1, width = strlen(y) + 1;
    int *values = malloc(rows * width * sizeof *values);
    unsigned char *pointers = malloc(rows * width);
    if (!values || !pointers) return 1;

    for (size_t j = 0; j < width; j++) {
        values[j] = j;
        pointers[j] = j ? LEFT : 0;
    }
    for (size_t i = 1; i < rows; i++) {
        values[i * width] = i;
        pointers[i * width] = UP;
        for (size_t j = 1; j < width; j++) {
            size_t at = i * width + j;
            int diagonal = values[at - width - 1] + (x[i - 1] != y[j - 1]);
            int up = values[at - width] + 1;
            int left = values[at - 1] + 1;
            int best = diagonal < up ? diagonal : up;
            best = left < best ? left : best;
            values[at] = best;
            pointers[at] = (diagonal == best) * DIAGONAL | (up == best) * UP | (left == best) * LEFT;
        }
    }

    /* The traceback keeps the compiler from dropping the pointers. */
    size_t moves = 0;
    for (size_t at = rows * width - 1; at > 0; moves++) {
        at -= pointers[at] & DIAGONAL ? width + 1 : pointers[at] & UP ? width : 1;
    }
    printf("%d in %zu moves\n", values[rows * width - 1], moves);
    return 0;
}
