<?xml version="1.0" encoding="windows-1251"?>
<ValCurs ID="R01375" DateRange1="15.03.2025" DateRange2="29.03.2025" name="Foreign Currency Market Dynamic">
<Record Date="15.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,7669</Value><VunitRate>11,7669</VunitRate></Record>
<Record Date="18.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,6714</Value><VunitRate>11,6714</VunitRate></Record>
<Record Date="19.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,6718</Value><VunitRate>11,6718</VunitRate></Record>
<Record Date="20.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,6963</Value><VunitRate>11,6963</VunitRate></Record>
<Record Date="21.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,7255</Value><VunitRate>11,7255</VunitRate></Record>
<Record Date="22.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,6734</Value><VunitRate>11,6734</VunitRate></Record>
<Record Date="25.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,6809</Value><VunitRate>11,6809</VunitRate></Record>
<Record Date="26.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,6142</Value><VunitRate>11,6142</VunitRate></Record>
<Record Date="27.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,6380</Value><VunitRate>11,6380</VunitRate></Record>
<Record Date="28.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,6090</Value><VunitRate>11,6090</VunitRate></Record>
<Record Date="29.03.2025" Id="R01375"><Nominal>1</Nominal><Value>11,6806</Value><VunitRate>11,6806</VunitRate></Record>
</ValCurs>
