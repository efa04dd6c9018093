<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<!-- Model-translated. No native speaker has reviewed it. -->
<TS version="2.1" language="fr_FR" sourcelanguage="en_GB">
<context><name>watchdeck</name>
</context>
</TS>
