# The installed mgwnbr, with one scale, on Tokyo's local negative binomial fit with an AIC search.
source("test/bench/peers/timing.R")

districts <- read.csv("data/tokyo-mortality.csv")
districts$offset <- log(districts$expected)

report(packageVersion("mgwnbr"), mgwnbr::mgwnbr(
  districts, deaths ~ professional + homeowners + elderly + unemployment,
  long = "x", lat = "y", offset = "offset", distribution = "negbin",
  band_method = "adaptive_bsq", band_criterion = "aic", multiscale = FALSE, globalmin = FALSE
), function(fit) list(bandwidth = fit$general_bandwidth, fitted = fit$fitted_values$yhat))
