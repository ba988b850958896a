#compdef charconsole
# The command says what may come next, so this knows none of its commands or options.
local line="" word
local -a offered
for word in "${(@Q)words[2,CURRENT-1]}"; do
  line+="\"${word//\"/}\" "
done

offered=(${(f)"$(${~words[1]} "[suggest:${#line}]" "$line" 2>/dev/null)"})
if [[ $PREFIX == -* ]]; then
  compadd -- ${(M)offered:#-*}
else
  compadd -- ${(M)offered:#[[:alnum:]]*} || _files
fi
