## SPDX-License-Identifier: GPL-3.0-or-later

## texts = __table__.cells (table, rows, columns)
##
## The text of some cells of a TABLE from split.

function texts = cells (table, rows, columns)
  texts = __admm_gat_cells__ (table.text, table.separator,
                              table.starts(rows,columns));
endfunction
