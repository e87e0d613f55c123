# Each program has its main() in NAME.c. Every other .c file here is linked into all of them.
#   make          builds them all
#   make clean    removes what make made

PROGRAMS = hello goodbye

CFLAGS ?= -O2 -g -Wall -Wextra
LDLIBS ?= -lm

sources := $(sort $(wildcard *.c) $(PROGRAMS:=.c))
objects := $(sources:%.c=.make/%.o)
shared := $(filter-out $(PROGRAMS:%=.make/%.o),$(objects))
compile = $(strip $(CC) $(CPPFLAGS) $(CFLAGS))
# With the shared objects among the settings, removing a source links the programs again.
link = $(strip $(CC) $(LDFLAGS) $(shared) $(LDLIBS))

# A source with a main() of its own cannot be linked into another program.
unnamed = $(shell grep -lw '^int main' /dev/null $(shared:.make/%.o=%.c))

all: $(PROGRAMS)

$(PROGRAMS): %: .make/%.o $(shared) .make/link
	$(foreach file,$(unnamed),$(warning $(file) has a main(): add $(file:.c=) to PROGRAMS))
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $< $(shared) $(LDLIBS)
	@$(note)

$(objects): .make/%.o: %.c .make/compile
	$(compile) -MMD -MP -c -o $@ $<

# The headers that each source read.
-include $(objects:.o=.d)

# These two files hold the settings of the last build. They are rewritten only when those change.
ifneq ($(compile),$(shell cat .make/compile 2>/dev/null))
.make/compile: FORCE
endif
ifneq ($(link),$(shell cat .make/link 2>/dev/null))
.make/link: FORCE
endif
.make/compile .make/link:
	@mkdir -p .make
	@printf '%s\n' '$(subst ','\'',$($(@F)))' >$@

# Each result's checksum is noted, so that clean also finds those of a source that is gone,
# and spares a file that make did not write.
note = cksum <$@ >.make/$@.sum

clean:
	@for sum in .make/*.sum; do \
	  file=$$(basename "$$sum" .sum); \
	  if [ -f "$$file" ] && [ "$$(cksum <"$$file")" = "$$(cat "$$sum")" ]; then \
	    echo "rm $$file"; rm -f "./$$file" || exit; \
	  fi; \
	done
	rm -rf .make

# "make -j clean all" must clean first.
ifneq ($(filter clean,$(MAKECMDGOALS)),)
.NOTPARALLEL:
endif

MAKEFLAGS += --no-builtin-rules
.DELETE_ON_ERROR:
.PHONY: all clean FORCE
