#include "core/formats/encoding.h"
#include "tests/catch.h"

using namespace dynomap;

TEST_CASE("A code page is detected from three short names", "[import]") {
    struct Case {
        const char* encoding;
        const char* text;
        const char* bytes;
    };
    const std::initializer_list<Case> cases{
        {"cp1252", "Rotação;Binário;Potência", "526f7461e7e36f3b42696ee172696f3b506f74ea6e636961"},
        {"cp1252", "n;M;T [°C]", "6e3b4d3b54205bb0435d"},
        {"cp1252", "Varvtal;Bränsle;Tryck på", "5661727674616c3b4272e46e736c653b547279636b2070e5"},
        {"cp1252", "n;M;Luft m³/h", "6e3b4d3b4c756674206db32f68"},
        {"cp1250", "Prędkość;Moc;Zużycie", "5072ea646b6f9ce63b4d6f633b5a75bf79636965"},
        {"iso8859-2", "Prędkość;Moc;Zużycie", "5072ea646b6fb6e63b4d6f633b5a75bf79636965"},
        {"cp852", "Prędkość;Moc;Zużycie", "5072a9646b6f98863b4d6f633b5a75be79636965"},
        {"cp1254", "Hız;Güç;Yakıt", "48fd7a3b47fce73b59616bfd74"},
        {"cp1251", "Обороты;Момент;Расход", "cee1eef0eef2fb3bcceeece5edf23bd0e0f1f5eee4"},
        {"cp1251", "n;Мкр;Gт", "6e3bcceaf03b47f2"},
        {"koi8-r", "Обороты;Момент;Расход", "efc2cfd2cfd4d93bedcfcdc5ced43bf2c1d3c8cfc4"},
        {"cp866", "Обороты;Момент;Расход", "8ea1aee0aee2eb3b8caeaca5ade23b90a0e1e5aea4"},
        {"cp850", "Drehzahl;Öl °C;Kühlwasser",
         "447265687a61686c3b996c20f8433b4b81686c776173736572"},
        {"mac-roman", "Régime;Couple;Débit", "528e67696d653b436f75706c653b448e626974"},
        {"cp932", "回転数;トルク;出力", "89f1935d90943b8367838b834e3b8f6f97cd"},
        {"cp932", "rpm;ﾄﾙｸ;ｽﾛｯﾄﾙ", "72706d3bc4d9b83bbddbafc4d9"},
        {"euc-jp", "回転数;トルク;出力", "b2f3c5bebff43ba5c8a5eba5af3bbdd0cecf"},
        {"cp949", "회전수;토크;출력", "c8b8c0fcbcf63bc5e4c5a93bc3e2b7c2"},
        {"gb18030", "转速;扭矩;功率", "d7aacbd93bc5a4bed83bb9a6c2ca"},
        {"big5", "轉速;扭力;馬力", "c2e0b3743ba7e1a44f3bb0a8a44f"},
    };
    for (const Case& each : cases) {
        INFO(each.encoding);
        CHECK(
            decodeText(QByteArray::fromHex(each.bytes) + "\n1000;20;3\n\x1a").utf8.toStdString() ==
            std::string(each.text) + "\n1000;20;3\n");
    }
}
