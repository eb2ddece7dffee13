// The build puts this in the place of src/data/yaml-library.ts, which loads the library by Node's means.
import * as yaml from "yaml";

export const yamlLibrary = (): typeof yaml => yaml;
