<?xml version="1.0" encoding="windows-1251"?>
<ValCurs ID="R01235" DateRange1="17.03.2023" DateRange2="31.03.2023" name="Foreign Currency Market Dynamic">
<Record Date="17.03.2023" Id="R01235"><Nominal>1</Nominal><Value>75,9226</Value><VunitRate>75,9226</VunitRate></Record>
<Record Date="18.03.2023" Id="R01235"><Nominal>1</Nominal><Value>76,0209</Value><VunitRate>76,0209</VunitRate></Record>
<Record Date="21.03.2023" Id="R01235"><Nominal>1</Nominal><Value>75,8594</Value><VunitRate>75,8594</VunitRate></Record>
<Record Date="22.03.2023" Id="R01235"><Nominal>1</Nominal><Value>75,7078</Value><VunitRate>75,7078</VunitRate></Record>
<Record Date="23.03.2023" Id="R01235"><Nominal>1</Nominal><Value>75,6422</Value><VunitRate>75,6422</VunitRate></Record>
<Record Date="24.03.2023" Id="R01235"><Nominal>1</Nominal><Value>76,2265</Value><VunitRate>76,2265</VunitRate></Record>
<Record Date="25.03.2023" Id="R01235"><Nominal>1</Nominal><Value>76,3257</Value><VunitRate>76,3257</VunitRate></Record>
<Record Date="28.03.2023" Id="R01235"><Nominal>1</Nominal><Value>76,3580</Value><VunitRate>76,3580</VunitRate></Record>
<Record Date="29.03.2023" Id="R01235"><Nominal>1</Nominal><Value>76,1951</Value><VunitRate>76,1951</VunitRate></Record>
<Record Date="30.03.2023" Id="R01235"><Nominal>1</Nominal><Value>76,2218</Value><VunitRate>76,2218</VunitRate></Record>
<Record Date="31.03.2023" Id="R01235"><Nominal>1</Nominal><Value>76,7867</Value><VunitRate>76,7867</VunitRate></Record>
</ValCurs>
