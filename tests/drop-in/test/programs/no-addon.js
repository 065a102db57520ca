// As on a platform for which there is no addon.
process.dlopen = () => {
  throw new Error("no addon");
};
