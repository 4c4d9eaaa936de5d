# Prints what quantreg makes of three of its data sets, for fit.tst.
#
# For each there is a line with its rows and columns, a line with [A, h], and a
# line for each fit: whether it is weighted, its quantile, its method (1 is nid
# and 2 ker), whether all its optima are unique, and its table without t values.

suppressMessages(library(quantreg))
data(engel)
data(barro)
line <- function(...) cat(sprintf("%.17g", c(...)), "\n")
for (set in list(engel[2:1], barro, stackloss[c(4, 1:3)])) {
  h <- set[[1]]
  A <- cbind(1, as.matrix(set[-1]))
  line(dim(A))
  line(A, h)
  for (weighted in 0:1) for (q in c(0.1, 0.25, 0.5, 0.83)) for (method in 1:2) {
    unique <- 1
    w <- 1 + weighted * sin(seq_along(h)) / 2
    table <- withCallingHandlers(
      coef(summary(rq(h ~ A - 1, q, weights = w), se = c("nid", "ker")[method])),
      warning = function(problem) {
        if (grepl("nonunique", conditionMessage(problem))) unique <<- 0
        invokeRestart("muffleWarning")
      })
    line(weighted, q, method, unique, table[, -3])
  }
}
