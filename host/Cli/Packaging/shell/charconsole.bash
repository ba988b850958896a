# The command says what may come next, so this knows none of its commands or options. Where it has no word, bash offers files.
_charconsole() {
  local line="" word
  for word in "${COMP_WORDS[@]:1:COMP_CWORD-1}"; do
    line+="\"${word//\"/}\" "
  done

  COMPREPLY=()
  while IFS= read -r word; do
    # Options only once a dash is typed, or they would hide the files. /h and /? are help, as on Windows.
    if [[ $word == "$2"* && ($word == [[:alnum:]]* || $2 == -*) ]]; then
      COMPREPLY+=("$word")
    fi
  done < <("${1/#\~\//$HOME/}" "[suggest:${#line}]" "$line" 2>/dev/null)
}

complete -o default -F _charconsole charconsole
