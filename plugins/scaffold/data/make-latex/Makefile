# Every NAME.tex here becomes NAME.pdf. Its chapters, if it has any, are the .tex files under NAME/.
#   make          builds them all; the logs are in .make/NAME.work/
#   make clean    removes what make made

LATEX ?= pdflatex
BIBTEX ?= bibtex

documents := $(basename $(wildcard *.tex))
chapters = $(if $(wildcard $1/.),$(shell find $1/ -name '*.tex' ! -name '.*' | grep -v '[^[:alnum:]_./+-]'))
# A chapter that was moved here may be older than the PDF.
new_chapters = $(filter-out $(chapters_of_$1),$(call chapters,$1))

work = .make/$*.work
latex = $(LATEX) -interaction=nonstopmode -halt-on-error -file-line-error -recorder -output-directory=$(work) $<
bibtex = cd $(work) && BIBINPUTS="../..:$$BIBINPUTS" BSTINPUTS="../..:$$BSTINPUTS" $(BIBTEX) -terse $*
aux = sed -n 's|^OUTPUT \(.*\.aux\)$$|"\1"|p' $(work)/$*.fls | xargs cat
# What one pass of LaTeX hands to the next.
references = find $(work) -type f ! -name '*.log' ! -name '*.fls' ! -name '*.pdf' -exec cksum {} + | sort
# The files under this folder that LaTeX and BibTeX read: packages, pictures, bibliographies.
inputs = { sed -n 's|^INPUT \(\./\)*||p' $(work)/$*.fls; \
  $(aux) | sed -n 's/^\\bibdata{\(.*\)}/\1/p' | tr , '\n' | sed 's/\.bib$$//; s/$$/.bib/'; }

all: $(documents:=.pdf)

# \include writes beside its chapter's path, so the work folder mirrors the folders that hold .tex files.
# LaTeX runs until the references settle. A failed pass may leave them unreadable, so they go with it.
.SECONDEXPANSION:
$(documents:=.pdf): %.pdf: %.tex $$(call chapters,$$*) $$(if $$(call new_chapters,$$*),FORCE)
	@echo $(LATEX) $<
	@find . $(wildcard $*/.) -path ./.make -prune -o -name '*.tex' -print | \
	  while IFS= read -r file; do mkdir -p "$(work)/$${file%/*}"; done
	@for pass in 1 2 3 4 5; do \
	  before=$$($(references)); \
	  $(latex) >/dev/null || { \
	    awk '/^Here is how much/ { exit } /^(!|[^ ]+:[0-9]+:) / { on = 1 } on' $(work)/$*.log >&2; \
	    find $(work) -type f ! -name '*.log' -exec rm {} +; exit 1; }; \
	  if $(aux) | grep -q '^\\citation' && $(aux) | grep -q '^\\bibdata'; then ($(bibtex)) || exit; fi; \
	  [ "$$before" != "$$($(references))" ] || break; \
	done
	@grep '^LaTeX Warning' $(work)/$*.log >&2 || :
	@$(inputs) | grep -v -e '^/' -e '^\.make/' -e '[#$$%:;=|]' | sort -u | \
	  while IFS= read -r file; do [ ! -f "$$file" ] || printf '%s\n' "$$file"; done | \
	  sed 's/ /\\ /g; h; s/^/$@: /; p; g; s/$$/:/' >.make/$*.d
	@echo 'chapters_of_$* = $(call chapters,$*)' >>.make/$*.d
	@mv $(work)/$@ $@
	@$(note)

-include $(documents:%=.make/%.d)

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
