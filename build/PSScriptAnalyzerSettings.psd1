@{
    ExcludeRules = @(
        # PowerShell 7 reads UTF-8 without a mark.
        'PSUseBOMForUnicodeEncodedFile'
        # The arguments of a program have no names.
        'PSAvoidUsingPositionalParameters'
        # These two do not follow a variable into another script block, such as from Pester's BeforeAll into It.
        'PSUseDeclaredVarsMoreThanAssignments'
        'PSReviewUnusedParameter'
    )
    Rules        = @{
        PSAvoidLongLines  = @{ Enable = $true; MaximumLineLength = 120 }
        PSPlaceOpenBrace  = @{ Enable = $true }
        PSPlaceCloseBrace = @{ Enable = $true }
    }
}
