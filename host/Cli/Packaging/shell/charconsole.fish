# The command says what may come next, so this knows none of its commands or options.
function __charconsole_words
  set -l words (commandline -opc)
  set -l typed (commandline -ct)
  set -l line ""
  for word in $words[2..]
    set line "$line\""(string replace -a '"' '' -- $word)"\" "
  end

  set -l wanted '^[[:alnum:]].*'
  if string match -q -- '-*' $typed
    set wanted '^-.*'
  end

  charconsole "[suggest:"(string length -- $line)"]" $line 2>/dev/null | string match -r -- $wanted
  or __fish_complete_path $typed
end

complete -c charconsole -f -a '(__charconsole_words)'
