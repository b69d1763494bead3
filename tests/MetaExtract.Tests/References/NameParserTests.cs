using MetaExtract.References;

namespace MetaExtract.Tests.References;

public class NameParserTests
{
    [Theory]
    [InlineData("Smith JA, Jones B, et al.", "Smith, JA | Jones, B")]
    [InlineData("Das SL, Le LP, Van den Berg R, du Pont L", "Das, SL | Le, LP | Van den Berg, R | du Pont, L")]
    [InlineData(
        "Reis Tde S, Sousa DT de, Lima IBSDS, Lamy Filho F",
        "Reis, Tde S | de Sousa, DT | Lima, IBSDS | Lamy, F, Filho"
    )]
    [InlineData("Smith J Jones K", "Smith, J | Jones, K")]
    [InlineData(
        "Smith, J. A., Jr., O'Neil, B.-C., & van der Waals, J.",
        "Smith, J. A., Jr. | O'Neil, B.-C. | van der Waals, J."
    )]
    [InlineData("Smith, J., B. Jones, and K. Ma.", "Smith, J. | Jones, B. | Ma, K.")]
    [InlineData("Smith, JA, Jones, B", "Smith, JA | Jones, B")]
    [InlineData("Smith, A., … Young, Z.", "Smith, A. | Young, Z.")]
    [InlineData("Yu. A. Ivanov, G. 't Hooft and A. Yu.", "Ivanov, Yu. A. | 't Hooft, G. | Yu, A.")]
    [InlineData("C. Ciofi degli Atti, J.Smith", "Ciofi degli Atti, C. | Smith, J.")]
    [InlineData(
        "Kuhn, Thomas S., Mary Douglas, and Ludwig van Beethoven.",
        "Kuhn, Thomas S. | Douglas, Mary | van Beethoven, Ludwig"
    )]
    [InlineData("García Márquez, Gabriel", "García Márquez, Gabriel")]
    [InlineData("Ortega y Gasset, J. y Pérez, R.", "Ortega y Gasset, J. | Pérez, R.")]
    [InlineData("Berger, Peter L./Luckmann, Thomas u. a.", "Berger, Peter L. | Luckmann, Thomas")]
    [InlineData(
        "SILVA, M. C. da; LEE, K.; SOUZA JÚNIOR, José Carlos",
        "da SILVA, M. C. | LEE, K. | SOUZA, José Carlos, JÚNIOR"
    )]
    [InlineData("LI X, WANG JA", "LI, X | WANG, JA")]
    [InlineData("DUPONT Marie et Jean MARTIN", "DUPONT, Marie | MARTIN, Jean")]
    [InlineData(
        "GENOVESE, Mark C., Ling JIN, Carla B. GREEN a Désirée VAN DER HEIJDE",
        "GENOVESE, Mark C. | JIN, Ling | GREEN, Carla B. | VAN DER HEIJDE, Désirée"
    )]
    [InlineData("Galland Olivier, Lemel Yannick", "Galland, Olivier | Lemel, Yannick")]
    [InlineData("Feldman Stanley et Steenberger Marco R.", "Feldman, Stanley | Steenberger, Marco R.")]
    [InlineData("Wang Yi, Li Ming", "Wang, Yi | Li, Ming")]
    [InlineData("Yi Wang, Ming Li", "Wang, Yi | Li, Ming")]
    [InlineData("Shanto Iyengar, Benjamin Nelson", "Iyengar, Shanto | Nelson, Benjamin")]
    [InlineData("Araujo Jorge TC", "Araujo Jorge, TC")]
    [InlineData("Kuhn, Thomas S.", "Kuhn, Thomas S.")]
    [InlineData("Aalst, Wil M. P. van der & Ben Shneiderman", "van der Aalst, Wil M. P. | Shneiderman, Ben")]
    [InlineData("Gene F. Franklin and J. David Powell", "Franklin, Gene F. | Powell, J. David")]
    [InlineData("v. Beyme, K./Alemann, U. v.", "v. Beyme, K. | v. Alemann, U.")]
    [InlineData("Novák, Ján a kol.", "Novák, Ján")]
    [InlineData("서지원.양진운", "서, 지원 | 양, 진운")]
    [InlineData("Robert Koch-Institut", "[Robert Koch-Institut]")]
    [InlineData("Autorengruppe Bildungsberichterstattung", "[Autorengruppe Bildungsberichterstattung]")]
    [InlineData("Marx, Engels and Kautsky", "Marx | Engels | Kautsky")]
    [InlineData("Иванов А. П., Петрова И.Н. и др.", "Иванов, А. П. | Петрова, И.Н.")]
    [InlineData("王小明, 欧阳修, 等", "王, 小明 | 欧阳, 修")]
    [InlineData("M¨uller, K.", "Müller, K.")]
    [InlineData("Centers for Disease Control and Prevention.", "[Centers for Disease Control and Prevention]")]
    [InlineData("Instituto de Geografia e Estatística (IGE)", "[Instituto de Geografia e Estatística (IGE)]")]
    [InlineData("ILO – International Labour Office", "[ILO – International Labour Office]")]
    [InlineData("Smith J, Jones B; for the Heart Study Group", "Smith, J | Jones, B | [Heart Study Group]")]
    [InlineData("R Core Team", "[R Core Team]")]
    [InlineData("WHO", "[WHO]")]
    [InlineData("———", "")]
    public void Lists_are_read(string text, string expected) =>
        Assert.Equal(
            expected,
            string.Join(
                " | ",
                NameParser.Parse(text)?.Select(name => name.Organization is null ? $"{name}" : $"[{name}]") ?? []
            )
        );

    [Fact]
    public void The_parts_of_a_name_are_apart()
    {
        var name = Assert.Single(NameParser.Parse("van der Waals, J. D., Jr.")!);

        Assert.Equal(("van der", "Waals", "J. D.", "Jr."), (name.Particle, name.Family, name.Given, name.Suffix));
    }
}
