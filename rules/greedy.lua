-- the commonest other top color
return others[1]
