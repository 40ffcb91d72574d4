format: 1
title: 事務所ビル新築工事 部材の断面検定
number: 26-031
language: ja
revisions:
  - {id: A, date: 令和8年12月1日, description: 初版}
values:
  コンクリート: Fc24
  主筋: SD345
combinations:
  art82:
    W: none   # 風圧力は地震力より小さい(notes/design-basis.md)
