# The Compare page shows these files as they are, three abreast.
semi: false
singleQuote: true
printWidth: 48
