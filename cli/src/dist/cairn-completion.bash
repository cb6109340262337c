# Completion for bash, and for zsh after bashcompinit. It reads the help, so it is never out of date.
_cairn() {
  local word=${COMP_WORDS[COMP_CWORD]} words=
  if [ "$COMP_CWORD" -eq 1 ]; then
    words=$("$1" --help | sed -n '/^Commands:/,/^$/s/^  \([a-z][a-z]*\) .*/\1/p')
  elif [[ $word == -* ]]; then
    words=$("$1" "${COMP_WORDS[1]}" --help 2> /dev/null | sed 's/--\[no-\]\([a-z]*\)/--\1 --no-\1/g' | grep -oE -e '--[a-z][a-z-]+' | sort -u)
  fi
  # shellcheck disable=SC2207
  COMPREPLY=($(compgen -W "$words" -- "$word"))
}
complete -o default -F _cairn cairn
