# Times `work` with its own printing silenced, then prints the times and what `describe` makes of its result.
report <- function(version, work, describe) {
  sink(nullfile())
  time <- system.time(result <- suppressMessages(work))
  sink()
  times <- list(
    version = as.character(version),
    seconds = time[["elapsed"]],
    cpuSeconds = time[["user.self"]] + time[["sys.self"]]
  )
  cat(jsonlite::toJSON(c(times, describe(result)), auto_unbox = TRUE, digits = NA), "\n")
}
