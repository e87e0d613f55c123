# Every NAME.c here becomes the program NAME, by way of NAME.s and NAME.o.
#   make          builds them all
#   make NAME.s   gives the assembly, with the source lines as comments
#   make clean    removes what make made

CFLAGS ?= -Og -Wall -Wextra
LDLIBS ?= -lm
# Puts the source lines in, and leaves the .cfi directives out.
READABLE = -fverbose-asm -fno-asynchronous-unwind-tables

programs := $(basename $(wildcard *.c))
compile = $(strip $(CC) $(CPPFLAGS) $(CFLAGS) $(READABLE))
link = $(strip $(CC) $(LDFLAGS) $(LDLIBS))

all: $(programs)

$(programs:=.s): %.s: %.c .make/compile
	$(compile) -MMD -MP -MT $@ -MF .make/$*.d -S -o $@ $<
	@$(note)

$(programs:=.o): %.o: %.s
	$(CC) $(CFLAGS) -c -o $@ $<
	@$(note)

$(programs): %: %.o .make/link
	$(CC) $(CFLAGS) $(LDFLAGS) -o $@ $< $(LDLIBS)
	@$(note)

# The headers that each source read.
-include $(programs:%=.make/%.d)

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
