<?xml version="1.0" encoding="windows-1251"?>
<ValCurs ID="R01239" DateRange1="17.03.2023" DateRange2="31.03.2023" name="Foreign Currency Market Dynamic">
<Record Date="17.03.2023" Id="R01239"><Nominal>1</Nominal><Value>80,9383</Value><VunitRate>80,9383</VunitRate></Record>
<Record Date="18.03.2023" Id="R01239"><Nominal>1</Nominal><Value>81,1071</Value><VunitRate>81,1071</VunitRate></Record>
<Record Date="21.03.2023" Id="R01239"><Nominal>1</Nominal><Value>81,5253</Value><VunitRate>81,5253</VunitRate></Record>
<Record Date="22.03.2023" Id="R01239"><Nominal>1</Nominal><Value>82,2391</Value><VunitRate>82,2391</VunitRate></Record>
<Record Date="23.03.2023" Id="R01239"><Nominal>1</Nominal><Value>83,2184</Value><VunitRate>83,2184</VunitRate></Record>
<Record Date="24.03.2023" Id="R01239"><Nominal>1</Nominal><Value>83,2628</Value><VunitRate>83,2628</VunitRate></Record>
<Record Date="25.03.2023" Id="R01239"><Nominal>1</Nominal><Value>83,8684</Value><VunitRate>83,8684</VunitRate></Record>
<Record Date="28.03.2023" Id="R01239"><Nominal>1</Nominal><Value>83,5596</Value><VunitRate>83,5596</VunitRate></Record>
<Record Date="29.03.2023" Id="R01239"><Nominal>1</Nominal><Value>83,8030</Value><VunitRate>83,8030</VunitRate></Record>
<Record Date="30.03.2023" Id="R01239"><Nominal>1</Nominal><Value>83,5313</Value><VunitRate>83,5313</VunitRate></Record>
<Record Date="31.03.2023" Id="R01239"><Nominal>1</Nominal><Value>83,3637</Value><VunitRate>83,3637</VunitRate></Record>
</ValCurs>
