# A simulator of the line protocol that logs its calls.
while read -r x y u; do
  echo "$x $y $u" >>calls.log
  [ -e kill ] && [ "$(wc -l <calls.log)" -eq 41 ] && sleep 1 && kill -9 $PPID && exit
  echo "$x $u"
done
