<Objs Version="1.1.0.1" xmlns="http://schemas.microsoft.com/powershell/2004/04">
  <Obj RefId="0">
    <TN RefId="0">
      <T>MarketMicro.Tape</T>
      <T>System.Object</T>
    </TN>
    <ToString>3 trades</ToString>
    <Props>
      <S N="Source">tape-1.jsonl</S>
      <I32 N="Count">3</I32>
      <DT N="Start">2024-01-02T15:30:00.1234567Z</DT>
      <DT N="End">2024-01-02T15:30:02.5Z</DT>
      <Obj N="Symbols" RefId="1">
        <TN RefId="1">
          <T>System.String[]</T>
          <T>System.Array</T>
          <T>System.Object</T>
        </TN>
        <LST>
          <S>ALFA</S>
          <S>ÉTA</S>
        </LST>
      </Obj>
      <Obj N="Columns" RefId="2">
        <TNRef RefId="1" />
        <LST>
          <S>Time</S>
          <S>Symbol</S>
          <S>Price</S>
          <S>qty</S>
          <S>Id</S>
          <S>Note</S>
          <S>Odd</S>
          <S>Size</S>
          <S>Sign</S>
          <S>BuyProbability</S>
          <S>EfficientPrice</S>
          <S>HalfSpread</S>
          <S>Any</S>
        </LST>
      </Obj>
    </Props>
    <MS>
      <BA N="Packed">TU1UQVBFAQCND0l/C8wBAICqqqrqn83cfEnLSI9MgADIW4KCQVwSINPUPCESEiDB3NzNITIzHCDALSLdISEdEhISzMzVwtXTFk81dYi0yEteAhIyATLhntc85CnjnPc8XPKUeUmA9DgmJEBCQgIkgF8yzd+34QectW9bTjzfJBKNRCOR6JbTxYsXjZaoW2oOY86A+DW9vgJgHUDlzavXv/7+OP524U/5ofH8xfumooyBmgpAc3dvu9qnlyMXwEljCgDl+Of+x0vVza7+9d28rW92WdqW97sBCABjkB19X9Lnjqr+Lw9x5d+Fy/dSqVcs6waC5rrmXyFBXZNiwTBK1ciPc5byk9AURQkQX3aM7bcvvux0+Eg7p0cbJ3V7VVfls42TO6dHUiW3W5WNt6rtBbOc3GMi51naNlpmy7TMlkGeJnGat42plPOblObhlCV+biY8FFmeRdIMs4TOs0Mm8imLY3rNsraotWU4OiG2F8zIXRb1J23DMhydEELs0YDAz0oMOcMilywxvWDGQvngoU1HjoZ+AnZXCL9g3y3SlQ6bjgYpeLN3h8nm2nOkWDCb9nhuEWJvOy3zuk23QXabKiTb1Atmju6S586Kod9Fdx5VVVV9GHYN9RzY/VzPAdBGPGEUcm1YJEEWC5Cqe4KH7EUhKk9k8fIQan+iCdAeZJJVAVS8yaQGYh/yI1a/8OBB2gDQ7C2KPZEFfsBjLoszMOqtKOIhZ6nMTV0dgL7jx9FwLpg/OZsS2U2LNQDpsTZ16MS0StOxT9OKTtqq6QCSJ/gBT+fCvz6s+ROgtyb9ObvaMmd5lsZKTQRjc7EuYamnE3/LnDjvJkzw0KcDdvhonInHwOryxS9lWS4MPQAAAAAAYAAD</BA>
    </MS>
  </Obj>
</Objs>