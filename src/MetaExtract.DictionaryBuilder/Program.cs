MetaExtract.Dictionaries.BuiltInDictionaries.Compile(source: args[0], target: args[1]);
