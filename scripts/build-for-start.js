// The build of `npm start`, in a process of its own. It says when the site is ready, and only then spends seconds on its cache.
import webpack from "webpack";
import configure from "../webpack.config.js";

const compiler = webpack(configure(JSON.parse(process.argv[2])));
compiler.run((error, stats) => {
  if (error || stats?.hasErrors()) {
    console.error(error ?? stats?.toString("errors-only"));
    process.exit(1);
  }
  process.send?.("built");
  compiler.close(() => process.exit());
});
