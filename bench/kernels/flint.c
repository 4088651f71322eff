/* Times one operation in FLINT, over Z or, if compiled with -DMODULAR, modulo a prime.
   Arguments: the operation, a repeat count, the seconds to spend, "cpu" or "wall", the modulus, and the variables.
   Reads the operands from standard input, one a line. Prints each run's milliseconds as "time T", then the results. */
#include <flint/fmpz_mpoly.h>
#include <flint/fmpz_mpoly_factor.h>
#include <flint/nmod_mpoly.h>
#include <flint/nmod_mpoly_factor.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <time.h>

#ifdef MODULAR
#define MPOLY(name) nmod_mpoly_##name
#define RING_INIT(ring, variables, modulus) nmod_mpoly_ctx_init(ring, variables, ORD_LEX, modulus)
#else
#define MPOLY(name) fmpz_mpoly_##name
#define RING_INIT(ring, variables, modulus) fmpz_mpoly_ctx_init(ring, variables, ORD_LEX)
#endif

static clockid_t clock_id;

static double now_ms(void) {
  struct timespec t;
  clock_gettime(clock_id, &t);
  return 1e3 * t.tv_sec + 1e-6 * t.tv_nsec;
}

int main(int argc, char **argv) {
  const char *op = argv[1], **names = (const char **)argv + 6;
  const int repeat = atoi(argv[2]);
  clock_id = strcmp(argv[4], "cpu") ? CLOCK_MONOTONIC : CLOCK_PROCESS_CPUTIME_ID;
  MPOLY(ctx_t) ring;
  MPOLY(t) operands[2], result;
  MPOLY(factor_t) factors;
  RING_INIT(ring, argc - 6, atol(argv[5]));
  MPOLY(init)(result, ring);
  MPOLY(factor_init)(factors, ring);

  char *line = NULL;
  size_t capacity = 0;
  for (int k = 0; k < 2 && getline(&line, &capacity, stdin) > 0; k++) {
    line[strcspn(line, "\n")] = 0;
    MPOLY(init)(operands[k], ring);
    if (MPOLY(set_str_pretty)(operands[k], line, names, ring) != 0) return 1;
  }

  const double end = now_ms() + 1e3 * atof(argv[3]);
  do {
    const double start = now_ms();
    for (int k = 0; k < repeat; k++) {
      if (!strcmp(op, "mul")) MPOLY(mul)(result, operands[0], operands[1], ring);
      else if (!strcmp(op, "divExact")) MPOLY(divides)(result, operands[0], operands[1], ring);
      else if (!strcmp(op, "gcd")) MPOLY(gcd)(result, operands[0], operands[1], ring);
      else if (!strcmp(op, "resultant")) MPOLY(resultant)(result, operands[0], operands[1], 0, ring);
      else MPOLY(factor)(factors, operands[0], ring);
    }
    printf("time %f\n", now_ms() - start);
  } while (now_ms() < end);

  if (strcmp(op, "factor")) printf("result %s\n", MPOLY(get_str_pretty)(result, names, ring));
  for (slong k = 0; k < factors->num; k++) {
    for (slong e = fmpz_get_si(factors->exp + k); e > 0; e--) printf("result %s\n", MPOLY(get_str_pretty)(factors->poly + k, names, ring));
  }
  return 0;
}
