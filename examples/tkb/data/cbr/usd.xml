<?xml version="1.0" encoding="windows-1251"?>
<ValCurs ID="R01235" DateRange1="15.03.2025" DateRange2="29.03.2025" name="Foreign Currency Market Dynamic">
<Record Date="15.03.2025" Id="R01235"><Nominal>1</Nominal><Value>85,4552</Value><VunitRate>85,4552</VunitRate></Record>
<Record Date="18.03.2025" Id="R01235"><Nominal>1</Nominal><Value>85,3080</Value><VunitRate>85,3080</VunitRate></Record>
<Record Date="19.03.2025" Id="R01235"><Nominal>1</Nominal><Value>85,4142</Value><VunitRate>85,4142</VunitRate></Record>
<Record Date="20.03.2025" Id="R01235"><Nominal>1</Nominal><Value>85,3940</Value><VunitRate>85,3940</VunitRate></Record>
<Record Date="21.03.2025" Id="R01235"><Nominal>1</Nominal><Value>84,9749</Value><VunitRate>84,9749</VunitRate></Record>
<Record Date="22.03.2025" Id="R01235"><Nominal>1</Nominal><Value>84,7326</Value><VunitRate>84,7326</VunitRate></Record>
<Record Date="25.03.2025" Id="R01235"><Nominal>1</Nominal><Value>84,6538</Value><VunitRate>84,6538</VunitRate></Record>
<Record Date="26.03.2025" Id="R01235"><Nominal>1</Nominal><Value>84,4909</Value><VunitRate>84,4909</VunitRate></Record>
<Record Date="27.03.2025" Id="R01235"><Nominal>1</Nominal><Value>84,5473</Value><VunitRate>84,5473</VunitRate></Record>
<Record Date="28.03.2025" Id="R01235"><Nominal>1</Nominal><Value>83,5751</Value><VunitRate>83,5751</VunitRate></Record>
<Record Date="29.03.2025" Id="R01235"><Nominal>1</Nominal><Value>83,3197</Value><VunitRate>83,3197</VunitRate></Record>
</ValCurs>
