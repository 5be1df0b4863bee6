<?xml version="1.0" encoding="UTF-8"?>
<KeePassFile><Meta><RecycleBinUUID>CQkJCQkJCQkJCQkJCQkJCQ==</RecycleBinUUID><CustomIcons><Icon><UUID>CAgICAgICAgICAgICAgICA==</UUID><Data>iVBORw0KGgoAAAANSUhEUgAAAAgAAAAICAIAAABLbSncAAAAEklEQVR4nGM8wYAdMOEQH6QSAKKAANhVIlE9AAAAAElFTkSuQmCC</Data></Icon></CustomIcons></Meta>
<Root><Group><UUID>AQEBAQEBAQEBAQEBAQEBAQ==</UUID><Name>Root</Name>
<Group><UUID>AgICAgICAgICAgICAgICAg==</UUID><Name>Work</Name>
<Entry><UUID>AwMDAwMDAwMDAwMDAwMDAw==</UUID><CustomIconUUID>CAgICAgICAgICAgICAgICA==</CustomIconUUID><String><Key>Title</Key><Value>Title</Value></String><String><Key>Password</Key><Value ProtectInMemory="True">hunter2-never-kept</Value></String><String><Key>Notes</Key><Value>line one
line two</Value></String><String><Key>otp</Key><Value ProtectInMemory="True">otpauth://totp/Caf%C3%A9:ann?secret=GEZDGNBVGY3TQOJQGEZDGNBVGY3TQOJQ&amp;issuer=Caf%C3%A9&amp;algorithm=SHA256&amp;digits=8&amp;period=60</Value></String>
<History><Entry><UUID>AwMDAwMDAwMDAwMDAwMDAw==</UUID><String><Key>Title</Key><Value>Title</Value></String><String><Key>Password</Key><Value ProtectInMemory="True">old</Value></String><String><Key>otp</Key><Value ProtectInMemory="True">otpauth://totp/Old?secret=MFRGGZDF</Value></String></Entry></History></Entry></Group>
<Entry><UUID>BAQEBAQEBAQEBAQEBAQEBA==</UUID><String><Key>Title</Key><Value>Forge</Value></String><String><Key>UserName</Key><Value>dev</Value></String><String><Key>Password</Key><Value ProtectInMemory="True">hunter2-never-kept</Value></String><String><Key>TimeOtp-Secret-Base32</Key><Value>JBSWY3DPEHPK3PXP</Value></String></Entry>
</Group></Root></KeePassFile>
