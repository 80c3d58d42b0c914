# Completion of kmpdrill for bash: eval "$(kmpdrill completion bash)"

_kmpdrill() {
  local words=() typed=${COMP_WORDS[COMP_CWORD]} i paths word
  # Bash makes three words of --kind=next.
  for ((i = 1; i < COMP_CWORD; i++)); do
    [[ ${COMP_WORDS[i]} == = ]] || words+=("${COMP_WORDS[i]}")
  done
  [[ $typed == = ]] && typed=
  COMPREPLY=()
  {
    read -r paths
    while IFS=$'\t' read -r word _; do COMPREPLY+=("$word"); done
  } < <("${1/#\~/$HOME}" __complete ":$typed" "${words[@]}" 2>/dev/null)
  # Bash 3 has no compopt, and offers files wherever there are no words.
  case $paths in
    none) compopt +o default 2>/dev/null ;;
    folders) compopt +o default -o dirnames 2>/dev/null ;;
    files)
      if ((${#COMPREPLY[@]})); then
        compopt -o filenames 2>/dev/null
        while IFS= read -r word; do COMPREPLY+=("$word"); done < <(compgen -f -- "$typed")
      fi
      ;;
  esac
  return 0
}

complete -o default -F _kmpdrill kmpdrill
